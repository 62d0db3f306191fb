/** The last release of each Boot 2 line. */
export const BOOT_2: readonly string[] = [
  '2.0.9.RELEASE',
  '2.1.18.RELEASE',
  '2.2.13.RELEASE',
  '2.3.12.RELEASE',
  '2.4.13',
  '2.5.15',
  '2.6.15',
  '2.7.18',
];
