import { FILLING, FILLS, MAPPED, READS, type Conduct, type Power, type Library } from './library.js';

function methodsThat(power: Power): Record<string, Conduct> {
  const powers = [...FILLING, power];
  return {
    [`readValue readValues readValueAs readValuesAs readerFor readerForListOf readerForArrayOf readerForMapOf forType
      convertValue treeToValue`]: { onClass: powers, onObject: ['reads'] },
    'readerForUpdating withValueToUpdate updateValue': { onClass: powers, onObject: powers },
    'writeValue writeValueAsString writeValueAsBytes valueToTree': READS,
    '*': FILLS,
  };
}

export const JACKSON: Library = {
  annotations: { 'com.fasterxml.jackson.* tools.jackson.*': MAPPED },
  calls: { 'com.fasterxml.jackson.*': methodsThat('binds'), 'tools.jackson.*': methodsThat('bindsUnlessFinal') },
};
