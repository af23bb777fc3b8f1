app: shop
preset: laravel
source: . # relative to the folder Slipway runs in
exclude: [/tests, "*.map"] # .gitignore syntax; .git is always left out; .gitignore itself is not applied
transfer: auto # auto | rsync | tar | git | svn
reuse: copy # copy | hardlink: accepted, and has no effect
keep: 5 # good releases kept, the live one included; never fewer than current + previous
path: /var/www/shop
shared: { dirs: [storage], files: [.env] }
writable: [storage, bootstrap/cache]
vars: { php: php8.3 }
env: { APP_ENV: production } # for every task
ssh: { user: deploy, port: 22, jump: gate@bastion.example.com }
lock: { wait: 5m, lease: 60s }

tasks:
  reload: { service: php8.3-fpm, verb: reload, sudo: root }
  backup: { run: bin/backup-db, once: true, roles: [db] }
  healthy:
    http: { url: "http://localhost/up", status: 200, from: node }
    retries: 5
skip: [view-cache] # preset tasks to leave out; redefine a name under `tasks` to replace it

hooks:
  package: [{ local: npm ci && npm run build }]
  migrate.before: [backup]
  migrate.failed: [{ run: bin/restore-db, once: true, roles: [db] }]
  switch.after: [reload]
  verify: [healthy]

stages: # in rollout order
  staging:
    url: https://staging.example.com
    nodes: [deploy@staging.example.com:2222]
  production:
    url: https://example.com
    branch: main # any other branch is refused
    batch: 50% # switch and verify this many nodes at a time (a count or a share)
    nodes:
      - { name: web1, host: web1.example.com, roles: [web, db] }
      - { name: web2, host: web2.example.com, port: 2222, user: www, path: /srv/shop, roles: [web] }

previews: # the keys of a stage
  nodes: [deploy@preview.example.com]
  path: /var/www/previews/pr-${{ pr.number }}
  url: https://pr-${{ pr.number }}.preview.example.com
