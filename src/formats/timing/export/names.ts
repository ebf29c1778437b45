/** Names come from the user's files, and must stay text in whatever is written. */

/** Printable ASCII without blanks. */
export function printable(name: string): string {
  return name.replaceAll(/[^!-~]/g, '_') || '_';
}

/** Gives each name a form of its own in letters, digits and `_`. Case does not tell them apart. */
export function plainNamer(reserved: string[] = []): (name: string) => string {
  const taken = new Map(reserved.map((name) => [name.toLowerCase(), 1]));
  return (name) => {
    const base = name.replaceAll(/\W/g, '_');
    let plain = base;
    for (let uses; (uses = taken.get(plain.toLowerCase()));) {
      taken.set(plain.toLowerCase(), uses + 1);
      plain = `${plain}_${uses + 1}`;
    }
    taken.set(plain.toLowerCase(), 1);
    return plain;
  };
}
