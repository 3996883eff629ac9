import { execFile } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { root } from '../../server/root';
import { signIn } from '../support/clients';
import { newDataDir, removeDataDir, serve } from '../support/serve';

const run = promisify(execFile);

/** `npm pack` takes the working tree, and git takes the last commit. */
const SOURCES = {
  async 'npm pack'(folder: string) {
    const { stdout } = await run('npm', ['pack', '--json', '--pack-destination', folder], { cwd: root });
    return join(folder, JSON.parse(stdout)[0].filename);
  },
  async git() {
    const { stdout } = await run('git', ['rev-parse', 'HEAD'], { cwd: root });
    return `git+${pathToFileURL(root).href}#${stdout.trim()}`;
  },
};

const filesIn = (folder: string) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
const stateOf = (folder: string) => filesIn(folder).map((file) => `${file} ${lstatSync(join(folder, file)).mtimeMs}`);

it.each(Object.entries(SOURCES))('from %s, it runs outside the checkout', async (_, source) => {
  const folder = newDataDir();
  const [HOME, modules] = [join(folder, 'home'), join(folder, 'node_modules')];
  onTestFinished(() => [join(HOME, '.bentang'), folder].forEach(removeDataDir));
  mkdirSync(HOME);
  writeFileSync(join(folder, 'package.json'), '{}');
  await run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', await source(folder)], { cwd: folder });
  const [installed, command, before] = [join(modules, 'bentang'), join(modules, '.bin/bentang'), stateOf(modules)];

  const texts = filesIn(installed).filter(
    (file) => /\.js(on)?$/.test(file) && lstatSync(join(installed, file)).isFile(),
  );
  const namesItsBuilder = (text: string) => text.includes(root) || text.includes('git-clone');
  expect(texts.filter((file) => namesItsBuilder(readFileSync(join(installed, file), 'utf8')))).toEqual([]);
  expect(filesIn(join(installed, 'examples'))).toEqual(filesIn(join(root, 'examples')));

  const settings = { HOME, DATABASE_URL: '', BENTANG_DATA_DIR: '', NODE_ENV: '' };
  const bentang = async (...args: string[]) =>
    JSON.parse(
      (await run(command, [...args, '--json'], { cwd: folder, env: { ...process.env, ...settings }, maxBuffer: 1e8 }))
        .stdout,
    );
  const example = 'node_modules/bentang/examples/tangerang-plate-girder';
  const { elements } = await bentang('check', `${example}-revised.json`);
  expect(new Set(elements.map(({ status }) => status))).toEqual(new Set(['ok']));
  await expect(bentang('check', `${example}.json`)).rejects.toMatchObject({ code: 1 });
  for (const format of ['pdf', 'docx', 'xlsx', 'dxf', 'ifc'])
    expect((await bentang('export', `${example}.json`, '--out', `out.${format}`)).bytes).toBeGreaterThan(5000);

  const served = await serve({ ...settings, BENTANG_EXAMPLES: 'tangerang' }, [command, 'serve'], folder);
  try {
    const { api, cookie } = (await signIn(served.url, served.accounts[0]))!;
    const get = (path: string) => fetch(served.url + path, { headers: { cookie } });
    const [{ id: projectId }] = await api.projects.list.query();
    await expect.poll(() => api.results.overview.query({ projectId })).not.toBeNull();

    for (const path of ['/', `/projects/${projectId}`]) {
      const page = await get(path);
      const assets = new Set((await page.text()).match(/\/_next\/static\/[\w./~-]+\.(js|css)|\/icon\.svg/g));
      expect([page.status, assets.size > 5]).toEqual([200, true]);
      for (const asset of assets) expect([asset, (await get(asset)).status]).toEqual([asset, 200]);
    }
    expect((await get('/no-such-page')).status).toBe(404);

    const { id } = await api.exports.start.mutate({ projectId, format: 'pdf', summary: true });
    const stage = async () => (await api.exports.status.query({ projectId, id })).stage;
    await expect.poll(stage, { interval: 500 }).toMatch(/done|failed/);
    expect(await stage()).toBe('done');
    expect((await bentang('backup', 'backup.gz')).rows.projects).toBe((await api.projects.list.query()).length);
  } finally {
    await served.stop();
  }
  expect(served.output()).not.toMatch(/error|already imported|⚠|⨯/i);
  expect(existsSync(join(HOME, '.bentang'))).toBe(true);
  expect(stateOf(modules)).toEqual(before);
});
