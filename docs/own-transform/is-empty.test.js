import { checkFixture } from 'java-finalist/testing';
import isEmpty from './is-empty.js';

test('is-empty', () => checkFixture(new URL('fixture', import.meta.url), { transforms: [isEmpty] }));
