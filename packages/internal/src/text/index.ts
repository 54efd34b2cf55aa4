export { PIECE_LENGTH, piecesOf } from "./pieces.ts";
