preset: vite
hooks:
  verify:
    - http: { url: "${{ stage.url }}/", contains: /assets/ }
      retries: 5
stages:
  production:
    url: https://example.com
    nodes: [deploy@example.com]
    path: /var/www/site
