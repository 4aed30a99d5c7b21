import * as v from 'valibot';
import { NO_SITE, type Site, type SourceFile } from '../site';
import { entryOf } from './codecs';
import type { Sections } from './container';
import { demand } from './errors';
import { count, parse, sourceFile } from './schemas';

const SiteRows = v.object({
  files: v.array(sourceFile),
  /** From site 1 on: its file, from, to and origin. */
  rows: v.array(v.tuple([count, count, count, v.picklist(['program', 'generated', 'library'])])),
});

export function writeSites(sites: readonly Site[], sections: Sections): void {
  const files = [...new Set<SourceFile>(sites.slice(1).map(({ file }) => file))];
  sections.addJson('sites', {
    files: files.map(({ name, text }) => ({ name, text })),
    rows: sites.slice(1).map(({ file, from, to, origin }) => [files.indexOf(file), from, to, origin]),
  } satisfies v.InferInput<typeof SiteRows>);
}

export function readSites(sections: Sections): Site[] {
  const { files, rows } = parse(SiteRows, sections, 'sites');
  const sites = rows.map(([fileIndex, from, to, origin], index): Site => {
    const file = entryOf(files, fileIndex, 'file');
    demand(from <= to && to <= file.text.length, 'a place lies outside its file');
    return { id: index + 1, file, from, to, origin };
  });
  return [NO_SITE, ...sites];
}
