import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { run } from '@bentang/cli';
import { evaluateProject, parseProject } from '@bentang/project';
import { published, whole } from '../support/examples';

const folder = mkdtempSync(join(tmpdir(), 'bentang-test-'));
afterAll(() => rmSync(folder, { recursive: true }));
const input = join(folder, 'input.json');
writeFileSync(input, JSON.stringify(published));

async function size(...args: string[]) {
  const lines: string[] = [];
  const say = (line: string) => void lines.push(line);
  return { status: await run(['size', ...args], { out: say, err: say } as never), said: lines.join('\n') };
}

describe('bentang size', () => {
  it('makes the published Tangerang girder pass, and changes nothing else', async () => {
    const out = join(folder, 'sized.json');
    const { status, said } = await size(
      'examples/tangerang-plate-girder.json',
      '--element',
      'girder',
      '--out',
      out,
      '--json',
    );
    const proposal = JSON.parse(said);
    expect([status, proposal.file, proposal.method]).toEqual([0, out, 'search']);
    expect(proposal.cost.after).toBeLessThan(proposal.cost.before);

    const sized = parseProject(JSON.parse(readFileSync(out, 'utf8')));
    const verdicts = (project) =>
      evaluateProject(project).flatMap(({ checks }) => checks.map(({ id, verdict }) => [id, verdict]));
    expect(verdicts(sized)).toEqual(
      verdicts(whole.tangerang).map(([id, verdict]) => [id, verdict === 'fail' ? 'pass' : verdict]),
    );
    const rest = (project) => ({ ...project, elements: project.elements.filter(({ id }) => id !== 'girder') });
    expect(rest(sized)).toEqual(rest(whole.tangerang));
  });

  it('writes nothing and names the check that binds, if nothing passes', async () => {
    const out = join(folder, 'none.json');
    const { status, said } = await size(input, '--element', 'girder', '--out', out, '--free', 'weld=5..6');
    expect([status, existsSync(out)]).toEqual([1, false]);
    expect(said).toMatch(/Binds: shear.end-panel .* 1.15 against 1\. No free variable changes it/);
  });

  it('refuses bad arguments, and its own input under any name', async () => {
    const [link, out] = [join(folder, 'link.json'), join(folder, 'bad.json')];
    symlinkSync(input, link);
    for (const [args, message] of [
      [['--out', link], 'must not be the project file'],
      [['--out', out, '--element', 'pier'], 'must name one of: basis'],
      [['--out', out, '--target', '1.2'], '--target must be'],
      [['--out', out, '--free', 'web.thick'], 'They are: web.depth'],
      [['--out', out, '--free', 'web.thickness=thin'], '--free takes'],
      [['--out', out, '--set', 'girder.web.depth=1'], 'has no result'],
    ] as const)
      expect(await size(input, '--element', 'girder', ...args)).toEqual({
        status: 2,
        said: expect.stringContaining(message),
      });
  });
});
