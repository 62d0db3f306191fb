export const AUTOWIRED = 'org.springframework.beans.factory.annotation.Autowired';
export const BEAN = 'org.springframework.context.annotation.Bean';
export const CONFIGURATION = 'org.springframework.context.annotation.Configuration';
export const HTTP_STATUS = 'org.springframework.http.HttpStatus';
export const HTTP_STATUS_CODE = 'org.springframework.http.HttpStatusCode';
export const EXCEPTION_HANDLER = 'org.springframework.web.bind.annotation.ExceptionHandler';
export const REQUEST_MAPPING = 'org.springframework.web.bind.annotation.RequestMapping';
export const RESPONSE_ENTITY_EXCEPTION_HANDLER =
  'org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler';

export const CONTROLLERS = [
  'org.springframework.stereotype.Controller',
  'org.springframework.web.bind.annotation.RestController',
];
export const CONTROLLER_ADVICES = ['ControllerAdvice', 'RestControllerAdvice'].map(
  (name) => `org.springframework.web.bind.annotation.${name}`,
);
export const INJECTIONS = [AUTOWIRED, 'jakarta.inject.Inject', 'jakarta.annotation.Resource'];
