version: 2

models:
  - name: int_hac_differences
    description: Each figure in CMS's HAC file beside ours.

  - name: int_hrrp_differences
    description: Each figure in CMS's readmission files beside ours.

  - name: int_qip_comparisons
    description: >
      Each figure in CMS's QIP file beside ours: from CMS's inputs to that stage alone, and end to end.

  - name: int_qip_differences
    description: The cause of each difference from CMS's QIP file.

  - name: int_star_differences
    description: Each facility's stars beside those in CMS's file, which never holds all that CMS rated it on.

  - name: int_vbp_differences
    description: Each figure in CMS's VBP files beside ours.
