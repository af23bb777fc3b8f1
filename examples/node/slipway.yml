preset: node
exclude: [/.env]
processes:
  web:
    run: npm start
    listen: socket
    ready: /up
    env: { NODE_ENV: production }
hooks:
  package: [build-dependencies, build] # leave out if there is no build script
  verify: [{ http: "${{ stage.url }}/up", retries: 5 }]
stages:
  production:
    url: https://example.com
    nodes: [deploy@example.com]
    path: /var/www/site
