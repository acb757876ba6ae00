/** Replaced by the build: true under the `development` export condition, false in the default build. */
export const DEV: boolean = true;
