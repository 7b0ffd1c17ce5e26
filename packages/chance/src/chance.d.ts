// Chance ships no types, and the plugin needs none beyond these.
declare module "chance" {
  const Chance: new (seed: number) => object;
  export default Chance;
}
