version: 2

models:
  - name: int_hac_differences
    config:
      enabled: "{{ ('hac' in var('programs', ['hac'])) | as_bool }}"
    description: Each figure in CMS's HAC file beside ours.

  - name: int_hrrp_differences
    config:
      enabled: "{{ ('hrrp' in var('programs', ['hrrp'])) | as_bool }}"
    description: Each figure in CMS's readmission files beside ours.

  - name: int_qip_comparisons
    config:
      enabled: &for_qip "{{ ('qip' in var('programs', ['qip'])) | as_bool }}"
    description: >
      Each figure in CMS's QIP file beside ours: from CMS's inputs to that stage alone, and end to end.

  - name: int_qip_differences
    config: {enabled: *for_qip}
    description: The cause of each difference from CMS's QIP file.

  - name: int_star_differences
    config:
      enabled: "{{ ('stars' in var('programs', ['stars'])) | as_bool }}"
    description: Each facility's stars beside those in CMS's file, which never holds all that CMS rated it on.

  - name: int_vbp_differences
    config:
      enabled: "{{ ('vbp' in var('programs', ['vbp'])) | as_bool }}"
    description: Each figure in CMS's VBP files beside ours.
