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

export const JACKSON_MARKS = {
  property: /^JsonProperty$/,
  /** With one of these, even Jackson 3 sets a final field. */
  explicitProperty: /^Json(Property|Deserialize|Alias|View|Merge)$/,
  ignored: /^JsonIgnore$/,
  ignoredType: /^JsonIgnoreType$/,
  injected: /^JacksonInject$/,
  creator: /^(JsonCreator|ConstructorProperties)$/,
  creatorThatMayDelegate: /^JsonCreator$/,
};

export const JACKSON_SETTINGS = {
  name: { marks: /^JsonProperty$/, elements: /^value$/ },
  access: { marks: /^JsonProperty$/, elements: /^access$/ },
  ignoredNames: { marks: /^JsonIgnoreProperties$/, elements: /^value$/ },
  fieldVisibility: { marks: /^JsonAutoDetect$/, elements: /^fieldVisibility$/ },
  creatorMode: { marks: /^JsonCreator$/, elements: /^mode$/ },
  parameterNames: { marks: /^(JsonProperty|ConstructorProperties)$/, elements: /^value$/ },
  builder: { marks: /^JsonDeserialize$/, elements: /^builder$/ },
  converter: { marks: /^JsonDeserialize$/, elements: /^(using|converter|contentUsing|contentConverter)$/ },
  /** The classes to make in place of the declared one. */
  substitutes: { marks: /^Json(SubTypes|Deserialize|TypeInfo)$/, elements: /^(value|as|contentAs|defaultImpl)$/ },
};

/** The generic types through which a project reads a class with code of its own. */
export const JACKSON_READERS = /(?:Json|Std|Value)Deserializer/;
