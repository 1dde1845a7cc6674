const JACKSON_2_ONLY = 'JsonMapper.builder().visibility(PropertyAccessor.FIELD, Visibility.ANY)';
const JACKSON_3_ONLY = 'JsonMapper.builder().changeDefaultVisibility(all -> all.withFieldVisibility(Visibility.ANY))';

/** Each program is the Java files of its `folder` and of common/. `adapt` changes their text first. */
export const PROGRAMS = {
  lombok: { folder: 'lombok', libraries: ['org.projectlombok:lombok:1.18.48'] },
  jackson2: { folder: 'jackson', libraries: ['com.fasterxml.jackson.core:jackson-databind:2.23.0'] },
  jackson3: {
    folder: 'jackson',
    libraries: ['tools.jackson.core:jackson-databind:3.3.0'],
    adapt: (text) =>
      text.replace(/com\.fasterxml(?=\.jackson\.(core|databind))/g, 'tools').replace(JACKSON_2_ONLY, JACKSON_3_ONLY),
  },
  gson: { folder: 'gson', libraries: ['com.google.code.gson:gson:2.15.0'] },
  hibernate: {
    folder: 'hibernate',
    libraries: ['org.hibernate.orm:hibernate-core:7.4.17.Final', 'com.h2database:h2:2.5.252'],
  },
  spring: {
    folder: 'spring',
    libraries: [
      'org.springframework:spring-context:7.1.0',
      'org.springframework:spring-test:7.1.0',
      'jakarta.inject:jakarta.inject-api:2.0.1',
      'jakarta.annotation:jakarta.annotation-api:3.0.0',
    ],
  },
  mockito: { folder: 'mockito', libraries: ['org.mockito:mockito-core:5.24.0'] },
};
