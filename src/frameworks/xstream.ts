import { FILLING, FILLS, MAPPED, WRITES, type Library } from './library.js';

/** Its XML names the classes, so what is written can be read back with no trace of them in the code. */
export const XSTREAM: Library = {
  annotations: { 'com.thoughtworks.xstream.annotations.*': MAPPED },
  calls: { 'com.thoughtworks.xstream.*': { 'fromXML unmarshal': { ...WRITES, onObject: FILLING }, '*': FILLS } },
};

export const XSTREAM_MARKS = { converter: /^XStreamConverter$/, ignored: /^XStreamOmitField$/ };
