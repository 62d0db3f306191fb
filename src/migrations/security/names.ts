const CONFIG = 'org.springframework.security.config.annotation';

export const ADAPTER = `${CONFIG}.web.configuration.WebSecurityConfigurerAdapter`;
export const AUTHENTICATION_BUILDER = `${CONFIG}.authentication.builders.AuthenticationManagerBuilder`;
export const AUTHENTICATION_CONFIGURATION = `${CONFIG}.authentication.configuration.AuthenticationConfiguration`;
export const ENABLE_GLOBAL_AUTHENTICATION = `${CONFIG}.authentication.configuration.EnableGlobalAuthentication`;
export const ENABLE_GLOBAL_METHOD_SECURITY = `${CONFIG}.method.configuration.EnableGlobalMethodSecurity`;
export const ENABLE_METHOD_SECURITY = `${CONFIG}.method.configuration.EnableMethodSecurity`;
export const ENABLE_WEB_SECURITY = `${CONFIG}.web.configuration.EnableWebSecurity`;
export const HTTP_SECURITY = `${CONFIG}.web.builders.HttpSecurity`;
export const WEB_SECURITY = `${CONFIG}.web.builders.WebSecurity`;

/** In Spring Security 5 each of these carried `@Configuration`. */
export const ENABLING_ANNOTATIONS = [
  ENABLE_WEB_SECURITY,
  ENABLE_GLOBAL_METHOD_SECURITY,
  ENABLE_METHOD_SECURITY,
  ENABLE_GLOBAL_AUTHENTICATION,
  `${CONFIG}.method.configuration.EnableReactiveMethodSecurity`,
  `${CONFIG}.web.reactive.EnableWebFluxSecurity`,
];

export const ANT_MATCHER = 'org.springframework.security.web.util.matcher.AntPathRequestMatcher';
export const PATH_PATTERN_MATCHER = 'org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher';
export const AUTHENTICATION_MANAGER = 'org.springframework.security.authentication.AuthenticationManager';
export const AUTHENTICATION_PROVIDER = 'org.springframework.security.authentication.AuthenticationProvider';
export const AUTHORITY_DEFAULTS = 'org.springframework.security.config.core.GrantedAuthorityDefaults';
export const CUSTOMIZER = 'org.springframework.security.config.Customizer';
export const FILTER_CHAIN = 'org.springframework.security.web.SecurityFilterChain';
export const FILTER_SECURITY_INTERCEPTOR =
  'org.springframework.security.web.access.intercept.FilterSecurityInterceptor';
export const AUTHORIZATION_FILTER = 'org.springframework.security.web.access.intercept.AuthorizationFilter';
export const PERMISSION_EVALUATOR = 'org.springframework.security.access.PermissionEvaluator';
export const ROLE_HIERARCHY = 'org.springframework.security.access.hierarchicalroles.RoleHierarchy';
export const USER_DETAILS_SERVICE = 'org.springframework.security.core.userdetails.UserDetailsService';

export const AUTOWIRED = 'org.springframework.beans.factory.annotation.Autowired';
export const BEAN = 'org.springframework.context.annotation.Bean';
export const CONFIGURATION = 'org.springframework.context.annotation.Configuration';
export const ORDER = 'org.springframework.core.annotation.Order';

export const SERVLET_GUIDE = 'https://docs.spring.io/spring-security/reference/5.8/migration/servlet';
export const LAMBDA_GUIDE = 'https://docs.spring.io/spring-security/reference/6.5/migration-7/configuration.html';
