preset: django
processes:
  web: { ready: /admin/login/, env: { WEB_CONCURRENCY: 3 } }
hooks:
  verify: [{ http: "${{ stage.url }}/admin/login/", retries: 5 }]
stages:
  production:
    url: https://example.com
    nodes: [deploy@example.com]
    path: /var/www/site
