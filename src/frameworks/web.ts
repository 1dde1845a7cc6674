import { ENDPOINT, UNKNOWN_ROLE, type Library } from './library.js';

/** Web frameworks and their API descriptions, beside Spring's and Jakarta's. */
export const WEB: Library = {
  annotations: {
    [`io.micronaut.http.annotation.* org.jboss.resteasy.* org.glassfish.jersey.media.multipart.* org.kohsuke.stapler.verb.*
      org.kohsuke.stapler.interceptor.* org.kohsuke.stapler.QueryParameter org.kohsuke.stapler.AncestorInPath
      org.kohsuke.stapler.WebMethod`]: ENDPOINT,
    // On a class, a description is a sign of data.
    [`io.swagger.* org.eclipse.microprofile.openapi.* org.hibernate.validator.* org.kohsuke.stapler.DataBoundConstructor
      org.kohsuke.stapler.DataBoundSetter`]: { ...UNKNOWN_ROLE },
  },
};
