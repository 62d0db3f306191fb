import type { NewClass } from '../../../shared/new-source.ts';

// What an application needs of the Ehcache 2 support that Spring 6 dropped.

export const CACHE_MANAGER: NewClass = {
  name: 'EhCacheCacheManager',
  comment: "Offers the caches of Ehcache 2 to Spring's cache abstraction, which no longer does so itself.",
  declaration: 'public class EhCacheCacheManager extends {{org.springframework.cache.support.AbstractCacheManager}}',
  members: [
    'private {{net.sf.ehcache.CacheManager}} cacheManager;',
    'public EhCacheCacheManager() {\n}',
    'public EhCacheCacheManager(CacheManager cacheManager) {\n\tthis.cacheManager = cacheManager;\n}',
    'public CacheManager getCacheManager() {\n\treturn cacheManager;\n}',
    'public void setCacheManager(CacheManager cacheManager) {\n\tthis.cacheManager = cacheManager;\n}',
    `@Override
protected {{java.util.List}}<{{org.springframework.cache.Cache}}> loadCaches() {
	if (cacheManager == null) {
		cacheManager = new CacheManager();
	}
	return {{java.util.Arrays}}.stream(cacheManager.getCacheNames()).map(this::getMissingCache).toList();
}`,
    `@Override
protected Cache getMissingCache(String name) {
	{{net.sf.ehcache.Ehcache}} cache = cacheManager.getEhcache(name);
	return cache == null ? null : new Adapter(cache);
}`,
    `private static final class Adapter extends {{org.springframework.cache.support.AbstractValueAdaptingCache}} {

	private final Ehcache cache;

	Adapter(Ehcache cache) {
		super(true);
		this.cache = cache;
	}

	@Override
	public String getName() {
		return cache.getName();
	}

	@Override
	public Ehcache getNativeCache() {
		return cache;
	}

	@Override
	protected Object lookup(Object key) {
		{{net.sf.ehcache.Element}} element = cache.get(key);
		return element == null ? null : toStoreValue(element.getObjectValue());
	}

	@Override
	@SuppressWarnings("unchecked")
	public <T> T get(Object key, {{java.util.concurrent.Callable}}<T> loader) {
		cache.acquireWriteLockOnKey(key);
		try {
			Element element = cache.get(key);
			if (element == null) {
				element = new Element(key, loader.call());
				cache.put(element);
			}
			return (T) element.getObjectValue();
		} catch (Exception failure) {
			throw new ValueRetrievalException(key, loader, failure);
		} finally {
			cache.releaseWriteLockOnKey(key);
		}
	}

	@Override
	public void put(Object key, Object value) {
		cache.put(new Element(key, value));
	}

	@Override
	public ValueWrapper putIfAbsent(Object key, Object value) {
		Element existing = cache.putIfAbsent(new Element(key, value));
		return existing == null ? null : existing::getObjectValue;
	}

	@Override
	public void evict(Object key) {
		cache.remove(key);
	}

	@Override
	public void clear() {
		cache.removeAll();
	}
}`,
  ],
};

export const FACTORY_BEAN: NewClass = {
  name: 'EhCacheManagerFactoryBean',
  comment: 'Starts and stops the cache manager of Ehcache 2, which Spring no longer does itself.',
  declaration:
    'public class EhCacheManagerFactoryBean implements {{org.springframework.beans.factory.FactoryBean}}<{{net.sf.ehcache.CacheManager}}>, {{org.springframework.beans.factory.InitializingBean}}, {{org.springframework.beans.factory.DisposableBean}}',
  members: [
    'private {{org.springframework.core.io.Resource}} configLocation;\nprivate String cacheManagerName;\nprivate boolean shared;\nprivate boolean acceptExisting;\nprivate CacheManager cacheManager;',
    'public void setConfigLocation(Resource configLocation) {\n\tthis.configLocation = configLocation;\n}',
    'public void setCacheManagerName(String cacheManagerName) {\n\tthis.cacheManagerName = cacheManagerName;\n}',
    'public void setShared(boolean shared) {\n\tthis.shared = shared;\n}',
    'public void setAcceptExisting(boolean acceptExisting) {\n\tthis.acceptExisting = acceptExisting;\n}',
    `@Override
public void afterPropertiesSet() {
	{{net.sf.ehcache.config.Configuration}} configuration = readConfiguration();
	if (cacheManagerName != null) {
		configuration.setName(cacheManagerName);
	}
	if (shared) {
		cacheManager = CacheManager.create(configuration);
	} else {
		cacheManager = acceptExisting ? CacheManager.newInstance(configuration) : new CacheManager(configuration);
	}
}`,
    '@Override\npublic CacheManager getObject() {\n\treturn cacheManager;\n}',
    '@Override\npublic Class<CacheManager> getObjectType() {\n\treturn CacheManager.class;\n}',
    '@Override\npublic void destroy() {\n\tcacheManager.shutdown();\n}',
    `private Configuration readConfiguration() {
	if (configLocation == null) {
		return {{net.sf.ehcache.config.ConfigurationFactory}}.parseConfiguration();
	}
	try ({{java.io.InputStream}} stream = configLocation.getInputStream()) {
		return ConfigurationFactory.parseConfiguration(stream);
	} catch ({{java.io.IOException}} failure) {
		throw new {{java.io.UncheckedIOException}}(failure);
	}
}`,
  ],
};

export const CONFIGURATION: NewClass = {
  name: 'EhCacheConfiguration',
  comment: 'Backs the cache annotations with Ehcache 2, which Spring Boot no longer configures.',
  declaration: `@{{org.springframework.context.annotation.Configuration}}(proxyBeanMethods = false)
@{{org.springframework.boot.autoconfigure.condition.ConditionalOnProperty}}(name = "spring.cache.type", havingValue = "ehcache", matchIfMissing = true)
class EhCacheConfiguration`,
  members: [
    `@{{org.springframework.context.annotation.Bean}}
EhCacheManagerFactoryBean ehCacheCacheManager(
		@{{org.springframework.beans.factory.annotation.Value}}("\${spring.cache.ehcache.config:classpath:ehcache.xml}") {{org.springframework.core.io.Resource}} configuration) {
	EhCacheManagerFactoryBean factory = new EhCacheManagerFactoryBean();
	factory.setConfigLocation(configuration);
	factory.setAcceptExisting(true);
	return factory;
}`,
    `@Bean
EhCacheCacheManager cacheManager({{net.sf.ehcache.CacheManager}} ehCacheCacheManager) {
	return new EhCacheCacheManager(ehCacheCacheManager);
}`,
  ],
};
