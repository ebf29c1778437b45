/** Builds a clone that npm installs from git. It runs before any dependency is there, so it is plain JavaScript. */
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

if (!existsSync('dist/cli/kiln.js')) execSync('npm run prepack', { stdio: 'inherit' });

// With --global, npm links its temporary clone into the package's place, unpacks through the link and then
// deletes the clone. An empty folder in place of that link lets the package stay.
const {
  npm_config_global: global,
  npm_config_global_prefix: prefix = '',
  npm_package_name: name = '',
} = process.env;
const clone = realpathSync('.');
const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
if (
  global === 'true' &&
  basename(clone).startsWith('git-clone') &&
  existsSync(place) &&
  realpathSync(place) === clone
) {
  unlinkSync(place);
  mkdirSync(place);
}
