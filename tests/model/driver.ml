(* Calls one function of the extracted model: `model FUNCTION INTEGER...`. It prints integers.
   A letter is its index in the library's alphabet, and a run is a letter and a count. *)
module Big = Z
open Model

let cutting = [| CL; CR; CJ; CC1; CC2 |]
let minkowski = [| ML; MR; MJ; MC |]
let additive = [| AR; AF; ARinv |]
let farey = [| FR; FD; FRinv |]
let label = [| Hit; Miss; Tie |]

let index alphabet letter =
  let rec from i = if alphabet.(i) = letter then Big.of_int i else from (i + 1) in
  from 0

let natural n =
  let rec count n result = if n = 0 then result else count (n - 1) (S result) in
  count (Big.to_int n) O

let truth b = if b then Big.one else Big.zero
let word alphabet = Stdlib.List.map (fun i -> alphabet.(Big.to_int i))
let runs alphabet = Stdlib.List.concat_map (fun (x, n) -> [ index alphabet x; n ])

let transduce machine input output letters =
  runs output (Stdlib.List.map (fun x -> (x, Big.one)) (printed_on machine (word input letters)))

let answer name arguments =
  match (name, arguments) with
  | "trace", [ d; n; h1; h1'; h2; f1; f1'; f2 ] ->
      let letters, ended = trace d (natural n) (h1, h1') (h2, Big.zero) (f1, f1') (f2, Big.zero) in
      truth ended :: runs cutting letters
  | "reduce", [ d; n; x; x'; q ] ->
      let (letters, ended), M (a, b, c, e) = reduce d (x, x') q (natural n) in
      [ a; b; c; e; truth ended ] @ runs minkowski letters
  | "labels", [ d; n; x; x'; q ] ->
      runs label (Stdlib.List.map (fun (a, l) -> (l, a)) (labels d (x, x') q (natural n)))
  | "cone", letters -> [ truth (cone (word cutting letters)) ]
  | "acf_to_farey", letters -> transduce acf_to_farey additive farey letters
  | "farey_to_acf", letters -> transduce farey_to_acf farey additive letters
  | "mgcf_to_cutting", letters -> transduce mgcf_to_cutting minkowski cutting letters
  | "cutting_to_mgcf", letters -> transduce cutting_to_mgcf cutting minkowski letters
  | "mgcf_to_acf", letters -> transduce mgcf_to_acf minkowski additive letters
  | "cutting_to_acf", letters -> transduce cutting_to_acf cutting additive letters
  | "raney_n", letters -> transduce raney_n farey farey letters
  | _ -> failwith ("unknown function, or wrong arguments: " ^ name)

let () =
  match Array.to_list Sys.argv with
  | _ :: name :: arguments ->
      answer name (Stdlib.List.map Big.of_string arguments)
      |> Stdlib.List.iter (fun n -> print_endline (Big.to_string n))
  | _ -> failwith "usage: model FUNCTION INTEGER..."
