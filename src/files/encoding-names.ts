/** Java's names for what iconv-lite knows by another, in lower case and without punctuation. */
const JAVA_NAMES: Readonly<Record<string, string>> = {
  ascii: '646 ascii7',
  big5hkscs: 'big5hk big5hkscs2001 big5hk2001 big5hkscsunicode30 ms950hkscs ms950hkscsxp',
  cp437: 'windows437',
  cp855: 'cspcp855',
  cp858: 'ibm00858 cp00858 ccsid00858 pcmultilingual850euro',
  cp861: 'cpis',
  cp874: 'ms874 ibm874',
  cp936: 'mswin936',
  cp949: 'ibm949 ibm949c cp949c',
  cp950: 'ibm950',
  eucjp: 'eucjis cseucpkdfmtjapanese extendedunixcodepackedformatforjapanese eucjplinux eucjpopen eucjpsolaris',
  euckr: '5601',
  gb18030: 'gb180302022',
  iso88591: '819',
  iso88592: '912 cp912 ibm912',
  iso88593: '913 cp913 ibm913',
  iso88594: '914 cp914 ibm914',
  iso88595: '915 cp915 ibm915',
  iso88596: '1089 cp1089 ibm1089',
  iso88597: '813 cp813 ibm813 suneugreek',
  iso88598: '916 cp916 ibm916',
  iso88599: '920 cp920 ibm920',
  iso885915: '923 cp923 ibm923 iso885915fdis latin0 csiso885915 csisolatin0 csisolatin9',
  iso885916: 'csiso885916',
  koi8r: 'koi8',
  maccenteuro: 'maccentraleurope',
  shiftjis: 'cswindows31j pck ibm932 ibm943 cp943 ibm943c cp943c',
  tis620: 'tis6202533',
  utf16: 'unicode unicodebig',
  utf16be: 'unicodebigunmarked iso10646ucs2',
  utf16le: 'unicodelittle unicodelittleunmarked utf16lebom',
  utf32be: 'utf32bebom',
  utf32le: 'utf32lebom',
  utf8: 'unicode11utf8',
  windows1250: 'cp5346',
  windows1251: 'cp5347 ansi1251',
  windows1252: 'cp5348 ibm1252',
  windows1253: 'cp5349',
  windows1254: 'cp5350',
  windows1257: 'cp5353',
};

const translated = new Map<string, string>();

/** Java marks with `x-` a name that IANA has not registered, and has `8859_1` for ISO-8859-1. */
export function iconvNameOf(name: string): string {
  let known = translated.get(name);
  if (known === undefined) {
    const plain = name
      .toLowerCase()
      .replace(/^x-|:\d{4}$|[^a-z\d]/g, '')
      .replace(/^8859/, 'iso8859');
    known = Object.keys(JAVA_NAMES).find((key) => JAVA_NAMES[key]?.split(' ').includes(plain)) ?? plain;
    translated.set(name, known);
  }
  return known;
}
