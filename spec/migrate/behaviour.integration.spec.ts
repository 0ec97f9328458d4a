import { expect, test } from '@jest/globals';
import { programs } from './programs.js';
import { createProject } from './project.js';

test.each(['typescript', 'typescript-5.4'])(
  'under %s, each program prints what it did, compiles, and is not changed again',
  async (compiler) => {
    const project = await createProject(programs, compiler);
    const printed = await project.run('src/main.ts');

    const { errorsBefore, errorsAfter, notes } = project.migrate();
    expect(notes).toEqual([
      expect.stringMatching(/^barrel.ts:\d ok is no longer exported/),
      expect.stringMatching(/^barrel.ts:\d err is no longer exported/),
      expect.stringMatching(/^bridged.ts:\d This is still neverthrow's Result/),
      expect.stringMatching(/^star.ts:1 This no longer exports/),
      ...Array.from({ length: 7 }, () => expect.stringMatching(/^effects.ts:\d \w+Tee swallows/)),
    ]);
    expect([errorsBefore, errorsAfter]).toEqual([0, 0]);
    expect(await project.run('src/main.ts')).toBe(printed);
    for (const name of Object.keys(programs).filter((file) => file.startsWith('src')))
      expect(await project.read(name)).not.toContain('neverthrow');
    expect(project.plan().unwrap().changes).toEqual([]);
  },
  120_000,
);
