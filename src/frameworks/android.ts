import { HARMLESS, INERT, UNKNOWN_ROLE, type Library } from './library.js';

export const ANDROID: Library = {
  annotations: {
    'android.annotation.* androidx.annotation.* android.support.annotation.*': INERT,
    // It marks what reflection needs.
    'androidx.annotation.Keep android.support.annotation.Keep': UNKNOWN_ROLE,
  },
  calls: { 'android.util.* android.content.Intent android.text.*': { '*': HARMLESS } },
  xml: { manifest: [] },
};
