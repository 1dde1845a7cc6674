abstract class BaseTest extends org.easymock.EasyMockSupport {}
