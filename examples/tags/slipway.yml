source: public

stages:
  production:
    # Only a commit that has such a tag, and is on that branch.
    tag: "v*"
    branch: main
    nodes: [deploy@web1.example.com]
    path: /var/www/site
