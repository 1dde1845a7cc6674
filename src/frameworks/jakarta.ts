import {
  CALLED,
  ENDPOINT,
  FILLING,
  FILLS,
  HARMLESS,
  INJECTED,
  MANAGED,
  MANAGES,
  MAPPED,
  PROVIDES,
  WRITES,
  type Library,
} from './library.js';

/** Each pattern under both its prefixes. */
function ee(patterns: string): string {
  return patterns.replace(/\S+/g, 'javax.$& jakarta.$&');
}

export const JAKARTA: Library = {
  annotations: {
    [ee('inject.Named inject.Singleton')]: { ...MANAGED, field: 'untouched' },
    [ee('inject.Inject annotation.Resource ejb.EJB persistence.PersistenceContext persistence.PersistenceUnit')]:
      INJECTED,
    [ee(`inject.* enterprise.* ejb.* transaction.* interceptor.* servlet.annotation.* annotation.security.*
      annotation.PostConstruct annotation.PreDestroy annotation.Priority`)]: MANAGED,
    [ee('validation.*')]: CALLED,
    [ee('enterprise.inject.Produces')]: PROVIDES,
    [ee('ws.rs.* websocket.*')]: ENDPOINT,
    [ee('xml.bind.annotation.* json.bind.annotation.*')]: MAPPED,
    [ee('persistence.*')]: { ...MAPPED, onOwner: [...FILLING, 'subclasses'] },
    // On a field, it chooses field access for the whole entity.
    [ee('persistence.Id persistence.EmbeddedId')]: { ...MAPPED, onOwner: [...FILLING, 'subclasses', 'writes'] },
  },
  calls: {
    [ee('servlet.*')]: { '*': HARMLESS },
    [ee('inject.* enterprise.*')]: { '*': MANAGES },
    [ee('xml.bind.* json.bind.*')]: { unmarshal: WRITES, '*': FILLS },
  },
  xml: { 'web-app web-fragment taglib mbeans-descriptors': [] },
};

export const JPA_MARKS = {
  persistent: /^(Entity|Embeddable|MappedSuperclass)$/,
  id: /^(Embedded)?Id$/,
  ignored: /^Transient$/,
  converter: /^(Convert|Type|JdbcTypeCode|Lob)$/,
};

export const JAXB_MARKS = { bound: /^Xml/, ignored: /^XmlTransient$/, converter: /^XmlJavaTypeAdapter$/ };
export const JAXB_SETTINGS = { access: { marks: /^XmlAccessorType$/, elements: /^value$/ } };
