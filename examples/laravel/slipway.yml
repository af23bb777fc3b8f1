preset: laravel
skip: [queue-restart] # the process restarts by itself
processes:
  queue: { run: php artisan queue:work }
cron:
  - { at: "* * * * *", run: php artisan schedule:run, once: true }
hooks:
  package: [{ local: npm ci && npm run build }]
  verify: [{ http: "${{ stage.url }}/up", retries: 5 }]
stages:
  production:
    url: https://example.com
    nodes: [deploy@example.com]
    path: /var/www/site
