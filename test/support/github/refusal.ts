/** An answer other than success. */
export class Refusal extends Error {
  status: number;
  headers: Record<string, string>;
  errors: object[] | undefined;

  constructor(
    status: number,
    message: string,
    { headers = {}, errors }: { headers?: Record<string, string>; errors?: object[] } = {},
  ) {
    super(message);
    this.status = status;
    this.headers = headers;
    this.errors = errors;
  }
}

export function found<T>(value: T | undefined): T {
  if (value === undefined) throw new Refusal(404, 'Not Found');
  return value;
}

export function invalid(message: string) {
  return new Refusal(422, 'Validation Failed', { errors: [{ code: 'custom', message }] });
}

export function checkBodySize(body: string | undefined) {
  if (Array.from(body ?? '').length > 65_536) throw invalid('Body is too long (maximum is 65536 characters)');
}
