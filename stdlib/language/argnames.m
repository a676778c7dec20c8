function names = argnames(f)
% The names of the inputs of an inline function.
%
% names = argnames(f)
%
% Example:
%     names = argnames(inline('a + b'))
mustBeA(f, 'inline');
names = f.Inputs;
end
