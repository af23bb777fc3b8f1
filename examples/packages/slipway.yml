# Put the framework's preset first: [laravel, composer-packages]. It then brings the hook below.
preset: [composer-packages]

hooks:
  update:
    - dependencies: composer

stages:
  staging:
    nodes: [deploy@staging.example.com]
    path: /var/www/shop
    # Deploying the branch "search" installs each acme package that has a branch "search" from it.
    packages: { match: "acme/*" }
  production:
    nodes: [deploy@example.com]
    path: /var/www/shop
    branch: main
