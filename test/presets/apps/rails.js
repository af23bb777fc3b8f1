import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { tempDir, tool, writeTree } from '../../support/index.js';

/** The least of a Rails application. */
export const railsApp = {
  Gemfile: ['railties', 'activerecord', 'sqlite3'].map((name) => `gem '${name}'\n`).join(''),
  Rakefile: "require_relative 'config/application'\nRails.application.load_tasks\n",
  'config.ru': "require_relative 'config/environment'\nrun Rails.application\n",
  'bin/rails': {
    content:
      "#!/usr/bin/env ruby\nAPP_PATH = File.expand_path('../config/application', __dir__)\nrequire 'bundler/setup'\nrequire 'rails/commands'\n",
    mode: 0o755,
  },
  'config/application.rb': `require 'rails'
    require 'active_record/railtie'
    require 'action_controller/railtie'
    class Shop < Rails::Application
      config.eager_load = false
      config.secret_key_base = 'none'
    end`,
  'config/environment.rb': "require_relative 'application'\nRails.application.initialize!\n",
  'config/database.yml': 'production: { adapter: sqlite3, database: storage/shop.sqlite3 }\n',
  'db/migrate/20260101000000_orders.rb': `class Orders < ActiveRecord::Migration[6.1]
      def change = create_table(:orders)
    end`,
};

/** Debian's Ruby and Bundler in `bin`, and its gems as links for `vendor/bundle`, since there is no registry to ask. */
export async function installRuby() {
  const ruby = await tool('rails');
  const under = (pattern) => {
    try {
      return [ruby.file(pattern)];
    } catch {
      return [];
    }
  };
  const libraries = [
    'usr/lib/ruby/vendor_ruby',
    'usr/lib/*/ruby/vendor_ruby/3.*',
    'usr/lib/ruby/3.*',
    'usr/lib/*/ruby/3.*',
  ].flatMap(under);
  const version = basename(ruby.file('usr/lib/ruby/3.*'));
  const homes = [
    'usr/share/rubygems-integration/all',
    'usr/share/rubygems-integration/3.*',
    'usr/lib/*/rubygems-integration/3.*',
    'usr/lib/ruby/gems/3.*',
  ].flatMap(under);
  const gems = {};
  for (const dir of homes
    .flatMap((home) => ['specifications', 'gems'].map((kind) => join(home, kind)))
    .filter(existsSync)) {
    for (const name of readdirSync(dir)) gems[`ruby/${version}/${basename(dir)}/${name}`] ??= { link: join(dir, name) };
  }
  // Debian keeps the code of some gems on the load path, but Bundler wants to see a folder for each.
  for (const spec of Object.keys(gems).filter((name) => name.endsWith('.gemspec'))) {
    const folder = `ruby/${version}/gems/${basename(spec, '.gemspec')}`;
    if (!gems[folder]) gems[`${folder}/`] = '';
  }
  gems[`ruby/${version}/extensions`] = { link: ruby.file('usr/lib/*/rubygems-integration/3.*/extensions') };

  const bin = tempDir('ruby');
  const bundler = dirname(ruby.file('usr/share/rubygems-integration/all/gems/bundler-*/lib'));
  const path = [join(bundler, 'lib'), ...libraries].join(':');
  writeTree(bin, {
    ruby: { content: `#!/bin/sh\nRUBYLIB=${path} exec ${ruby.path} "$@"\n`, mode: 0o755 },
    bundle: {
      content: `#!/bin/sh\nGEM_PATH=${homes.join(':')} exec ${bin}/ruby ${ruby.file('usr/bin/bundle')} "$@"\n`,
      mode: 0o755,
    },
  });
  return { bin, gems };
}
