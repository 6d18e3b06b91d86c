(* Answers requests to the extracted model, one to a line, until its input ends. A request is the
   name of a function and then lists of integers, each opened by a semicolon. So is an answer,
   without the name. A letter or a label is its index in the library's alphabet, and a run is a
   letter and a count. *)
module Big = Z
module Lists = Stdlib.List
open Model

let cutting = [| CL; CR; CJ; CC1; CC2 |]
let minkowski = [| ML; MR; MJ; MC |]
let additive = [| AR; AF; ARinv |]
let farey = [| FR; FD; FRinv |]
let marks = [| None; Some Hit; Some Miss; Some Tie |]

let index alphabet letter =
  let rec from i = if alphabet.(i) = letter then Big.of_int i else from (i + 1) in
  from 0

let natural n =
  let rec count n result = if n = 0 then result else count (n - 1) (S result) in
  count (Big.to_int n) O

let truth b = [ (if b then Big.one else Big.zero) ]
let word alphabet = Lists.map (fun i -> alphabet.(Big.to_int i))
let runs alphabet = Lists.concat_map (fun (x, n) -> [ index alphabet x; n ])

let mark_codes =
  Lists.map (fun m ->
      Big.of_int (match m with None -> 0 | Some Hit -> 1 | Some Miss -> 2 | Some Tie -> 3))

let on_one term label = if Big.equal term Big.one then Some label else None
let exact_marks terms = fst (settle_by_hexagons terms (Lists.map (fun a -> on_one a Tie) terms))
let arithmetic fused _ = if Big.equal fused Big.one then vector_arithmetic else portable_arithmetic

let transduce machine input output letters =
  [ runs output (Lists.map (fun x -> (x, Big.one)) (printed_on machine (word input letters))) ]

let rec whole = function O -> Big.zero | S n -> Big.succ (whole n)

let rec vertices = function
  | a :: a' :: b :: b' :: c :: c' :: more -> (((a, a'), (b, b')), (c, c')) :: vertices more
  | _ -> []

let rec sides = function
  | right :: left :: a :: a' :: b :: b' :: c :: c' :: d :: d' :: more ->
      ((natural right, natural left), ((((a, a'), (b, b')), (c, c')), (d, d'))) :: sides more
  | _ -> []

let answer name arguments =
  match (name, arguments) with
  | "trace", [ [ d; n ]; [ h; h'; hq ]; [ f; f'; fq ] ] ->
      let letters, ended = trace d (natural n) (h, h') (hq, Big.zero) (f, f') (fq, Big.zero) in
      [ truth ended; runs cutting letters ]
  | "polygon_trace", [ [ d; n ]; corners; edges; [ h; h'; hq ]; [ f; f'; fq ] ] ->
      let polygon = (vertices corners, sides edges) in
      let letters, _ =
        polygon_trace d polygon (natural n) (h, h') (hq, Big.zero) (f, f') (fq, Big.zero)
      in
      [ Lists.concat_map (fun side -> [ whole side; Big.one ]) letters ]
  | "reduce", [ [ d; n; x; x'; q ] ] ->
      let (letters, ended), M (a, b, c, e) = reduce d (x, x') q (natural n) in
      [ truth ended; runs minkowski letters; [ a; b; c; e ] ]
  | "labels", [ [ d; n; x; x'; q ] ] ->
      let terms, found = Lists.split (labels d (x, x') q (natural n)) in
      [ terms; mark_codes (Lists.map2 on_one terms found) ]
  | "cone", [ letters ] -> [ truth (cone (word cutting letters)) ]
  | "acf_to_farey", [ letters ] -> transduce acf_to_farey additive farey letters
  | "farey_to_acf", [ letters ] -> transduce farey_to_acf farey additive letters
  | "mgcf_to_cutting", [ letters ] -> transduce mgcf_to_cutting minkowski cutting letters
  | "cutting_to_mgcf", [ letters ] -> transduce cutting_to_mgcf cutting minkowski letters
  | "mgcf_to_acf", [ letters ] -> transduce mgcf_to_acf minkowski additive letters
  | "cutting_to_acf", [ letters ] -> transduce cutting_to_acf cutting additive letters
  | "raney_n", [ letters ] -> transduce raney_n farey farey letters
  | "filter_all", [ [ fused ]; terms ] -> [ mark_codes (filter_all (arithmetic fused) terms) ]
  | "filter_one", [ [ fused ]; terms ] -> [ mark_codes (filter_every_one (arithmetic fused) terms) ]
  | "filter_constants", [] ->
      [ [ single_depth; single_cap; single_margin_exponent ];
        [ double_depth; double_cap; double_margin_exponent ] ]
  | "periodic_expansion", [ [ budget; a; b; c; d ] ] -> (
      match periodic_expansion exact_marks (natural budget) (complete_quotient a b c d) with
      | None -> []
      | Some e ->
          let terms, found = Lists.split (e.labelled_preperiod @ e.labelled_period) in
          let sizes = [ Lists.length e.ocf_period; Lists.length e.labelled_period ] in
          [ e.periodic_a0 :: Lists.map Big.of_int sizes; e.ocf_preperiod @ e.ocf_period; terms;
            mark_codes found ])
  | "tracks", [ terms ] ->
      colours
      |> Lists.concat_map (fun first ->
             let turns, centres = track terms first in
             [ turns; Lists.concat_map (fun c -> [ c.term_of; c.position_of ]) centres ])
  | "settle", [ terms; given ] ->
      let found, searches = settle_by_hexagons terms (word marks given) in
      let counts = [ (fun s -> s.comparisons); (fun s -> s.mirror_steps) ] in
      [ mark_codes found; turns_written terms :: Lists.map (fun f -> in_all f searches) counts ]
  | "exact_labels", [ terms ] -> [ mark_codes (exact_marks terms) ]
  | "hexagon_constants", [] ->
      [ [ fence; long_run; turns_per_term; extra_turns; comparisons_per_term; extra_comparisons ] ]
  | "spell_ends", [ b0 :: behind; a0 :: ahead ] -> (
      let head = (b0, behind) and foot = (a0, ahead) in
      match spell_ends head foot (exact_marks (terms_of_ends head foot)) with
      | None -> []
      | Some (backward, forward) -> [ runs cutting backward; runs cutting forward ])
  | _ -> failwith ("unknown function, or wrong arguments: " ^ name)

(* Most integers here have one digit, and are read and written without Zarith's help. *)
let read_integers text =
  Stdlib.String.split_on_char ' ' text
  |> Lists.filter_map (fun w ->
         match Stdlib.String.length w with
         | 0 -> None
         | 1 -> Some (Big.of_int (Char.code w.[0] - Char.code '0'))
         | _ -> Some (Big.of_string w))

let write_integers out list =
  Buffer.add_char out ';';
  list
  |> Lists.iter (fun n ->
         Buffer.add_char out ' ';
         if Big.sign n >= 0 && Big.lt n (Big.of_int 10) then
           Buffer.add_char out (Char.chr (Char.code '0' + Big.to_int n))
         else Buffer.add_string out (Big.to_string n))

let rec serve () =
  match Stdlib.String.split_on_char ';' (read_line ()) with
  | exception End_of_file -> ()
  | [] -> ()
  | name :: lists ->
      let out = Buffer.create 4096 in
      answer (Stdlib.String.trim name) (Lists.map read_integers lists)
      |> Lists.iteri (fun i list ->
             if i > 0 then Buffer.add_char out ' ';
             write_integers out list);
      print_endline (Buffer.contents out);
      serve ()

let () = serve ()
