function se = as_element(se)
% A structuring element, made from a neighbourhood if need be.
if ~isa(se, 'matte.internal.StructuringElement')
    se = strel('arbitrary', se);
end
end
