import type { Encoding } from '../../client/index.js';
import { isJsonType } from '../../support/media-types.js';
import type { Parameter } from '../model.js';
import type { Place } from './place.js';
import { declarationsOf, jsonTypesOf } from './shapes.js';
import { warnOfField } from './unsupported.js';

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
  // The style `cookie` of OpenAPI 3.2 is `form` without percent-encoding.
  const unencoded = location === 'cookie' && place.text('style') === 'cookie';
  const declared = (unencoded ? undefined : place.text('style')) ?? usual;
  const known = styles.find((style) => style === declared);
  if (!known) place.child('style').warn(`ignored, as it is not a style for a ${location} value`);

  const style = known ?? usual;
  const explode = place.flag('explode');
  const [delimiter, ...innerDelimiters] = place.isSwagger
    ? place
        .child('x-delimiters')
        .items()
        .map(({ value }) => String(value))
    : [];
  const canReserve = location === 'cookie' ? place.is32 && !unencoded : location !== 'header';
  const departs = place.child('explode').exists && explode !== (style === 'form');
  return {
    ...(known && known !== usual && { style: known }),
    ...(departs && style !== 'deepObject' && { explode }),
    ...(delimiter !== undefined && delimiter !== ',' && { delimiter }),
    ...(innerDelimiters.length > 0 && { innerDelimiters }),
    ...(canReserve && place.flag('allowReserved') && { allowReserved: true }),
    ...(unencoded && { unencoded }),
  };
}

/** The encodings of a form's fields or parts. A style overrides a media type, but not for the parts of 3.0. */
export function fieldEncodingsOf(media: Place, kind: 'form' | 'multipart'): Map<string, Encoding> {
  const fields = new Map<string, Encoding>();
  for (const [name, entry] of media.get('encoding').entries()) {
    const field = entry.follow();
    const contentType = field.text('contentType');
    const schemas = declarationsOf(media.child('schema'), name);
    const isStyled = ['style', 'explode', 'allowReserved'].some((key) => field.child(key).exists);
    if (isStyled && (kind === 'form' || field.isSwagger || !field.isBefore31))
      fields.set(name, { style: 'form', ...styleOf(field, 'query') });
    else if (contentType) {
      // Since OpenAPI 3.2, the media type of a list's field is that of each item.
      const explode =
        field.is32 &&
        isJsonType(contentType) &&
        schemas.some((schema) => jsonTypesOf(schema)?.includes('array'));
      fields.set(name, { contentType, ...(explode && { explode }) });
    }
    warnOfField(field, kind, fields.get(name)?.contentType, schemas);
  }
  return fields;
}
