/** A `.sh` file is imported as its text. The build and the tests' configuration each see to that. */
declare module '*.sh' {
  const text: string;
  export default text;
}
