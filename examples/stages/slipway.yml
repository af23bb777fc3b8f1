source: public

hooks:
  package:
    - local: sh build.sh
  # A notice lists the commits, and the files that were added, changed and removed.
  cleanup:
    - notify: { webhook: "${{ env.WEBHOOK }}" }

stages:
  staging:
    nodes: [deploy@staging.example.com]
    path: /var/www/site
  demo:
    nodes: [deploy@demo.example.com]
    path: /var/www/site
  production:
    nodes: [deploy@web1.example.com]
    path: /var/www/site
