export { Form } from "./Form";
export { Schematic } from "./Schematic";

export const explainsItself = true;
