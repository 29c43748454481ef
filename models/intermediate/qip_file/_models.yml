version: 2

models:
  - name: int_qip_file_facilities
    config:
      enabled: &for_qip "{{ ('qip' in var('programs', ['qip'])) | as_bool }}"
    description: What CMS's file prints once for each facility.

  - name: int_qip_file_measures
    config: {enabled: *for_qip}
    description: What CMS's file prints for each facility and measure.

  - name: int_qip_file_results
    config: {enabled: *for_qip}
    description: CMS's files as measure results.

  - name: int_qip_file_values
    config: {enabled: *for_qip}
    description: The cells of CMS's QIP files.
