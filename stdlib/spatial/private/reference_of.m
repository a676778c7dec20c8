function R = reference_of(sides, varargin)
% An imref2d for two sides, and an imref3d for three.
R = feval(sprintf('imref%dd', numel(sides)), sides, varargin{:});
end
