import { CALLED, INERT, MANAGED, type Library } from './library.js';

/** The instance fields on which `final` changes or breaks what an annotation generates. */
export const LOMBOK_CONFLICTS: Readonly<Record<string, 'all' | 'blank' | 'initialized'>> = {
  'lombok.AllArgsConstructor': 'initialized',
  'lombok.Builder': 'initialized',
  'lombok.Data': 'all',
  'lombok.NoArgsConstructor': 'blank',
  'lombok.RequiredArgsConstructor': 'blank',
  'lombok.Setter': 'all',
  'lombok.Value': 'all',
  'lombok.With': 'initialized',
  'lombok.experimental.NonFinal': 'all',
  'lombok.experimental.StandardException': 'blank',
  'lombok.experimental.SuperBuilder': 'all',
  'lombok.experimental.WithBy': 'initialized',
  'lombok.experimental.Wither': 'initialized',
};

/** By what they generate. */
export const LOMBOK_MARKS = {
  constructors: /ArgsConstructor$/,
  /** Its group says which fields the constructor takes. */
  constructorKind: /(No|Required|All)ArgsConstructor$/,
  emptyConstructor: /^NoArgsConstructor$/,
  constructorWithParameters: /^(Data|Value|Builder|(All|Required)ArgsConstructor)$/,
  accessorsOfClass: /^(Getter|Setter|Data|Value)$/,
  accessorsOfField: /^(Getter|Setter)$/,
  viewOfState: /Data|Value|Getter/,
  jacksonBuilder: /^Jacksonized$/,
};

/** Lombok has a `var` of its own that works on Java 8. */
export const LOMBOK_VAR_IMPORT = /^lombok\b(.*\.var)?$/;

const GENERATES = { ...CALLED, field: 'untouched' } as const;

export const LOMBOK: Library = {
  annotations: {
    [`lombok.SneakyThrows lombok.Cleanup lombok.Generated lombok.CustomLog lombok.extern.apachecommons.*
      lombok.extern.flogger.* lombok.extern.java.* lombok.extern.jbosslog.* lombok.extern.log4j.* lombok.extern.slf4j.*`]:
      INERT,
    [`lombok.EqualsAndHashCode lombok.Getter lombok.ToString lombok.Singular lombok.Synchronized lombok.experimental.Accessors
      ${Object.keys(LOMBOK_CONFLICTS).join(' ')}`]: GENERATES,
    'lombok.experimental.NonFinal lombok.experimental.SuperBuilder': { ...MANAGED, field: 'untouched' },
  },
};
