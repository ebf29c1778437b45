/** `.aux` of the GSRC Bookshelf: the list of a design's files. */
import { namedCompanions } from '../detect';
import type { Report } from '../diagnostic';
import { locator } from '../locate';
import { baseName, extensionOf, type SourceFile } from '../source';
import { quote } from '../wording';

/** Reports the named files that are missing, and gives those of `files` that it has declared unused. */
export function checkAux(aux: SourceFile, files: SourceFile[], report: Report): SourceFile[] {
  const key = (name: string) => baseName(name).toLowerCase().replace(/\.gz$/, '');
  const locate = locator(aux);
  return namedCompanions(aux).flatMap((name) => {
    const place = locate(aux.text.lastIndexOf(name), name.length);
    const present = files.filter((file) => key(file.name) === key(name));
    const extension = extensionOf(key(name));
    if (extension === 'scl') {
      report.warn(place, `${quote(name)} is ignored, as floorplanning uses no cell rows.`);
      return present;
    }
    if (present.length === 0 && extension === 'wts') {
      report.warn(place, `${quote(name)} is not among the files, so each net counts once.`);
    } else if (present.length === 0) {
      report.error(
        place,
        `${quote(name)} is named here, but is not among the files.`,
        'Open it together with this one.',
      );
    }
    return [];
  });
}
