source: public

hooks:
  # It runs on the merged files. What earlier steps of the job have built is not among them.
  package:
    - local: sh build.sh

stages:
  staging:
    branch: main
    merge: { label: staging }
    nodes: [deploy@staging.example.com]
    path: /var/www/site
