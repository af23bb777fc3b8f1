source: public

stages:
  # "/deploy staging" and "/rollback staging", in a pull request.
  staging:
    comments: true
    url: https://staging.example.com
    nodes: [deploy@staging.example.com]
    path: /var/www/site
  production:
    branch: main
    nodes: [deploy@web1.example.com]
    path: /var/www/site
