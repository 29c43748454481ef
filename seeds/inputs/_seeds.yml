version: 2

seeds:
  - name: input_vocabulary
    description: The spellings accepted for each word in the input's descriptive columns.
    config:
      meta: {key: [field, spelling]}
      column_types: {spelling: string}
  - name: published_columns
    description: >
      The measure and field behind each header of CMS's files. A measure of `*` is the one measure of its file.
      A column must be present if the same measure has the field named in `needed_with`.
  - name: published_terms
    description: >
      Patterns for the headers that `published_columns` does not list, matched to a header's letters and digits in
      lower case, in the order of `position`. One with the role `field` and one with `measure` place a column; one with
      `provider` is a field of the provider; `unnamed` is of the file's one measure; `unused` is passed over.
    config:
      column_types: {position: integer}
  - name: placeholder_chains
    description: What CMS's facility file prints as the chain of a facility that belongs to no one organisation.
  - name: icd9_codes
    description: The ICD-9 codes made of digits alone that were billable in any year. They tell which zeros were lost.
    config:
      column_types: {code: string}
  - name: layout_columns
    description: >
      The headers of CMS's claim files, Tuva's input layer and USRDS's files, for the file reader and the layouts'
      models. A repeated column has its number in place of #, or its two-digit number in place of ##. An lds part also
      has the columns of its ccw part.
    config:
      column_types: {repeats: integer}
  - name: cclf_positions
    description: >
      Where the columns that are read lie in each fixed-width file of the Claim and Claim Line Feed, counting from 1.
      They are from a public transcription of the CCLF Information Packet, version 36.
    config:
      column_types: {file_number: integer, first_position: integer, last_position: integer}
  - name: demo_fits
    description: The fingerprints of the demo's fits that have shipped in seeds/fitted, which no real input should borrow.
    config:
      column_types: {fingerprint: string}
  - name: access_types
    description: >
      The registry's access codes, their spellings in words, and what each counts as. Guide to the Dialysis Facility
      Reports for FY 2021, 11d and 11g.
    config:
      meta: {key: [spelling]}
      column_types: {spelling: string, access_code: integer}
