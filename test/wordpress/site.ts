// A throw-away WordPress from Debian's packages. It listens on loopback, its database has no port, and it contacts nothing.
import { execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { PROGRAMS } from '../../scripts/programs.mjs';
import { freePort } from '../../scripts/static-server.mjs';

const run = promisify(execFile);
const PATIENCE = 300_000;
const THEME = 'twentytwentythree';

const OFFLINE = `<?php
add_filter('pre_http_request', fn() => new WP_Error('offline', 'This site makes no requests.'));
add_filter('pre_wp_mail', '__return_false');
add_filter('pre_option_show_avatars', '__return_zero');
add_filter('should_load_remote_block_patterns', '__return_false');
// The editor's welcome guide shows pictures from wordpress.org.
add_filter('get_user_metadata', fn($value, $id, $key) => $key === 'wp_persisted_preferences'
  ? [['core/edit-post' => ['welcomeGuide' => false], '_modified' => gmdate('c')]] : $value, 10, 3);
add_filter('wp_resource_hints', '__return_empty_array');
remove_action('wp_head', 'print_emoji_detection_script', 7);
add_action('admin_init', fn() => remove_action('admin_print_scripts', 'print_emoji_detection_script'));`;

const configOf = ({ socket, url, password, log }) => `<?php
define('DB_NAME', 'wp');
define('DB_USER', 'wp');
define('DB_PASSWORD', '${password}');
define('DB_HOST', 'localhost:${socket}');
define('DB_CHARSET', 'utf8mb4');
define('WP_HOME', '${url}');
define('WP_SITEURL', WP_HOME);
define('WP_DEFAULT_THEME', '${THEME}');
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
define('AUTOMATIC_UPDATER_DISABLED', true);
define('FS_METHOD', 'direct');
define('WP_DEBUG', true);
define('WP_DEBUG_DISPLAY', false);
define('WP_DEBUG_LOG', '${log}');
$table_prefix = 'wp_';
defined('ABSPATH') || define('ABSPATH', __DIR__ . '/');
require_once ABSPATH . 'wp-settings.php';`;

const installerOf = (root, password) => `
define('WP_INSTALLING', true);
$_SERVER['HTTP_HOST'] = '127.0.0.1';
require '${root}/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';
wp_install('Test', 'admin', 'admin@example.invalid', false, '', '${password}');
wp_insert_user(['user_login' => 'author', 'user_pass' => '${password}', 'role' => 'author']);`;

async function until(isReady, what) {
  const deadline = Date.now() + PATIENCE;
  while (!(await isReady().then(Boolean, () => false))) {
    if (Date.now() > deadline) throw new Error(`${what} did not start.`);
    await setTimeout(200);
  }
}

/** Its users are `admin` and `author`. */
export async function startWordPress() {
  const folder = mkdtempSync(join(tmpdir(), 'nickel-wp-'));
  const [root, socket, log] = ['site', 'db.sock', 'php.log'].map((name) =>
    join(folder, name),
  );
  const password = randomBytes(12).toString('hex');
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}`;
  const servers = [];
  const serve = (command, args) => {
    const child = spawn(command, args, { stdio: 'ignore' });
    servers.push({ child, closed: once(child, 'close') });
  };
  async function stop() {
    for (const { child } of servers) child.kill('SIGKILL');
    await Promise.allSettled(servers.map(({ closed }) => closed));
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    // Debian leaves a few links dangling, for which cp reports a failure.
    await run('cp', ['-rL', '/usr/share/wordpress', root]).catch(() => {});
    for (const name of ['themes', 'mu-plugins', 'plugins'])
      mkdirSync(join(root, 'wp-content', name), { recursive: true });
    await run('cp', [
      '-rL',
      `/var/lib/wordpress/wp-content/themes/${THEME}`,
      join(root, 'wp-content/themes'),
    ]);
    writeFileSync(
      join(root, 'wp-config.php'),
      configOf({ socket, url, password, log }),
    );
    writeFileSync(join(root, 'wp-content/mu-plugins/offline.php'), OFFLINE);
    writeFileSync(log, '');

    const database = [
      '--no-defaults',
      `--datadir=${join(folder, 'db')}`,
      `--user=${userInfo().username}`,
    ];
    await run('mariadb-install-db', [...database, '--skip-test-db']);
    serve(PROGRAMS.wordpress.find(), [
      ...database,
      '--skip-networking',
      `--socket=${socket}`,
    ]);
    const sql = (text) =>
      run('mariadb', ['--no-defaults', '-S', socket, '-e', text]);
    await until(() => sql('select 1'), 'MariaDB');
    await sql(
      `create database wp; grant all on wp.* to wp@localhost identified by '${password}'`,
    );

    await run('php', ['-r', installerOf(root, password)]);
    serve('php', ['-S', address, '-t', root]);
    await until(async () => (await fetch(`${url}/wp-login.php`)).ok, 'PHP');
    return { url, password, log, folder, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
