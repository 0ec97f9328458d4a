import type { Encoding } from '../../client/index.js';
import type { Parameter } from '../model.js';
import type { Place } from './place.js';

/** The styles of each location, its default first. */
const STYLES = {
  path: ['simple', 'label', 'matrix'],
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
  header: ['simple'],
  cookie: ['form'],
} as const;

/** How a parameter's style departs from its location's defaults. */
export function styleOf(place: Place, location: Parameter['in']): Encoding {
  const styles: readonly NonNullable<Encoding['style']>[] = STYLES[location];
  const [usual] = styles;
  const declared = place.text('style') ?? usual;
  const known = styles.find((style) => style === declared);
  if (!known) place.child('style').warn(`ignored, as it is not a style for a ${location} value`);

  const style = known ?? usual;
  const explode = place.flag('explode');
  const departs = place.child('explode').exists && explode !== (style === 'form');
  return {
    ...(known && known !== usual && { style: known }),
    ...(departs && style !== 'deepObject' && { explode }),
    ...(location === 'query' && place.flag('allowReserved') && { allowReserved: true }),
  };
}

/** The encodings of a form's fields, in which a style overrides a media type, or of parts. */
export function fieldEncodingsOf(media: Place, kind: 'form' | 'multipart'): Map<string, Encoding> {
  const fields = new Map<string, Encoding>();
  for (const [name, entry] of media.get('encoding').entries()) {
    const field = entry.follow();
    const contentType = field.text('contentType');
    const isStyled = ['style', 'explode', 'allowReserved'].some((key) => field.child(key).exists);
    if (kind === 'form' && isStyled) fields.set(name, styleOf(field, 'query'));
    else if (contentType) fields.set(name, { contentType });
  }
  return fields;
}
