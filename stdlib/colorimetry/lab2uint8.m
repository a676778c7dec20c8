function lab = lab2uint8(lab)
% L*a*b* values in 8 bits: L times 2.55, and a and b plus 128.
%
% lab = lab2uint8(lab)    M-by-3 or M-by-N-by-3, from any of the three encodings
%
% Example:
%     lab = lab2uint8([100 0 0])
lab = recoded_lab(lab, 'uint8');
end
