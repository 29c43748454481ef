version: 2

models:
  - name: providers
    description: "The name, place and organisation of each facility and hospital: from the user's tables, or else CMS's files."
    columns:
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: name
        data_type: string
        description: Name.
      - name: address
        data_type: string
        description: Street address.
      - name: city
        data_type: string
        description: City.
      - name: state
        data_type: string
        description: State.
      - name: organization
        data_type: string
        description: The user's, or else the chain in the latest of CMS's facility files. Null for an independent provider.
