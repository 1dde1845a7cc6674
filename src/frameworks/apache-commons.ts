import { GETS_BY_NAME, HARMLESS, READS, SETS_BY_NAME, WALKS, type Library } from './library.js';

function lang(names: string): string {
  return names.replace(/\S+/g, 'org.apache.commons.lang.$& org.apache.commons.lang3.$&');
}

export const APACHE_COMMONS: Library = {
  calls: {
    [`${lang('*')} org.apache.commons.collections.* org.apache.commons.collections4.* org.apache.commons.io.*
      org.apache.commons.codec.* org.apache.commons.text.*`]: {
      'reflectionToString reflectionEquals reflectionAppend reflectionHashCode reflectionCompare': READS,
      '*': HARMLESS,
    },
    [lang('builder.ReflectionToStringBuilder builder.ReflectionDiffBuilder')]: { '*': READS },
    [lang('reflect.FieldUtils')]: {
      'writeField writeDeclaredField writeStaticField writeDeclaredStaticField': SETS_BY_NAME,
      'getField getDeclaredField readField readDeclaredField readStaticField readDeclaredStaticField': GETS_BY_NAME,
      '*': WALKS,
    },
  },
};
