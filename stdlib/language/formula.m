function text = formula(f)
% The expression of an inline function.
%
% text = formula(f)
%
% Example:
%     text = formula(inline('a + b'))
mustBeA(f, 'inline');
text = char(f);
end
